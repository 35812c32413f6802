from http import HTTPStatus
from typing import Any
from urllib.parse import quote

import httpx

from ... import errors
from ...client import AuthenticatedClient, Client
from ...models.job import Job
from ...models.overview import Overview
from ...models.problem import Problem
from ...types import UNSET, Response, Unset


def _get_kwargs(
    id: str,
    *,
    prefer: None | str | Unset = UNSET,
) -> dict[str, Any]:
    headers: dict[str, Any] = {}
    if not isinstance(prefer, Unset):
        headers["Prefer"] = prefer

    _kwargs: dict[str, Any] = {
        "method": "get",
        "url": "/v1/allocations/{id}/overview".format(
            id=quote(str(id), safe=""),
        ),
    }

    _kwargs["headers"] = headers
    return _kwargs


def _parse_response(
    *, client: AuthenticatedClient | Client, response: httpx.Response
) -> Job | Overview | Problem | None:
    if response.status_code == 200:
        response_200 = Overview.from_dict(response.json())

        return response_200

    if response.status_code == 202:
        response_202 = Job.from_dict(response.json())

        return response_202

    if response.status_code == 401:
        response_401 = Problem.from_dict(response.json())

        return response_401

    if response.status_code == 403:
        response_403 = Problem.from_dict(response.json())

        return response_403

    if response.status_code == 404:
        response_404 = Problem.from_dict(response.json())

        return response_404

    if response.status_code == 409:
        response_409 = Problem.from_dict(response.json())

        return response_409

    if response.status_code == 410:
        response_410 = Problem.from_dict(response.json())

        return response_410

    if response.status_code == 422:
        response_422 = Problem.from_dict(response.json())

        return response_422

    if response.status_code == 429:
        response_429 = Problem.from_dict(response.json())

        return response_429

    if response.status_code == 500:
        response_500 = Problem.from_dict(response.json())

        return response_500

    if response.status_code == 503:
        response_503 = Problem.from_dict(response.json())

        return response_503

    if client.raise_on_unexpected_status:
        raise errors.UnexpectedStatus(response.status_code, response.content)
    return None


def _build_response(
    *, client: AuthenticatedClient | Client, response: httpx.Response
) -> Response[Job | Overview | Problem]:
    return Response(
        status_code=HTTPStatus(response.status_code),
        content=response.content,
        headers=response.headers,
        parsed=_parse_response(client=client, response=response),
    )


def sync_detailed(
    id: str,
    *,
    client: AuthenticatedClient,
    prefer: None | str | Unset = UNSET,
) -> Response[Job | Overview | Problem]:
    """Get Allocation Overview

     The board paper without its annex, as sentences, tables and line charts, ready to draw.

    Args:
        id (str): As the service gave it.
        prefer (None | str | Unset): `wait=N` waits up to N seconds (at most 300) for the work to
            end; `respond-async` does not wait.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[Job | Overview | Problem]
    """

    kwargs = _get_kwargs(
        id=id,
        prefer=prefer,
    )

    response = client.get_httpx_client().request(
        **kwargs,
    )

    return _build_response(client=client, response=response)


def sync(
    id: str,
    *,
    client: AuthenticatedClient,
    prefer: None | str | Unset = UNSET,
) -> Job | Overview | Problem | None:
    """Get Allocation Overview

     The board paper without its annex, as sentences, tables and line charts, ready to draw.

    Args:
        id (str): As the service gave it.
        prefer (None | str | Unset): `wait=N` waits up to N seconds (at most 300) for the work to
            end; `respond-async` does not wait.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Job | Overview | Problem
    """

    return sync_detailed(
        id=id,
        client=client,
        prefer=prefer,
    ).parsed


async def asyncio_detailed(
    id: str,
    *,
    client: AuthenticatedClient,
    prefer: None | str | Unset = UNSET,
) -> Response[Job | Overview | Problem]:
    """Get Allocation Overview

     The board paper without its annex, as sentences, tables and line charts, ready to draw.

    Args:
        id (str): As the service gave it.
        prefer (None | str | Unset): `wait=N` waits up to N seconds (at most 300) for the work to
            end; `respond-async` does not wait.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[Job | Overview | Problem]
    """

    kwargs = _get_kwargs(
        id=id,
        prefer=prefer,
    )

    response = await client.get_async_httpx_client().request(**kwargs)

    return _build_response(client=client, response=response)


async def asyncio(
    id: str,
    *,
    client: AuthenticatedClient,
    prefer: None | str | Unset = UNSET,
) -> Job | Overview | Problem | None:
    """Get Allocation Overview

     The board paper without its annex, as sentences, tables and line charts, ready to draw.

    Args:
        id (str): As the service gave it.
        prefer (None | str | Unset): `wait=N` waits up to N seconds (at most 300) for the work to
            end; `respond-async` does not wait.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Job | Overview | Problem
    """

    return (
        await asyncio_detailed(
            id=id,
            client=client,
            prefer=prefer,
        )
    ).parsed
