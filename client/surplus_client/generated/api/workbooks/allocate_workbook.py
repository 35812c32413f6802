from http import HTTPStatus
from typing import Any

import httpx

from ... import errors
from ...client import AuthenticatedClient, Client
from ...models.allocation_result import AllocationResult
from ...models.job import Job
from ...models.problem import Problem
from ...models.workbook_form import WorkbookForm
from ...types import UNSET, Response, Unset


def _get_kwargs(
    *,
    body: WorkbookForm,
    prefer: None | str | Unset = UNSET,
    idempotency_key: None | str | Unset = UNSET,
) -> dict[str, Any]:
    headers: dict[str, Any] = {}
    if not isinstance(prefer, Unset):
        headers["Prefer"] = prefer

    if not isinstance(idempotency_key, Unset):
        headers["Idempotency-Key"] = idempotency_key

    _kwargs: dict[str, Any] = {
        "method": "post",
        "url": "/v1/allocations/workbook",
    }

    _kwargs["files"] = body.to_multipart()

    headers["Content-Type"] = "multipart/form-data; boundary=+++"

    _kwargs["headers"] = headers
    return _kwargs


def _parse_response(
    *, client: AuthenticatedClient | Client, response: httpx.Response
) -> AllocationResult | Job | Problem | None:
    if response.status_code == 200:
        response_200 = AllocationResult.from_dict(response.json())

        return response_200

    if response.status_code == 202:
        response_202 = Job.from_dict(response.json())

        return response_202

    if response.status_code == 400:
        response_400 = Problem.from_dict(response.json())

        return response_400

    if response.status_code == 401:
        response_401 = Problem.from_dict(response.json())

        return response_401

    if response.status_code == 403:
        response_403 = Problem.from_dict(response.json())

        return response_403

    if response.status_code == 409:
        response_409 = Problem.from_dict(response.json())

        return response_409

    if response.status_code == 410:
        response_410 = Problem.from_dict(response.json())

        return response_410

    if response.status_code == 413:
        response_413 = Problem.from_dict(response.json())

        return response_413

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
) -> Response[AllocationResult | Job | Problem]:
    return Response(
        status_code=HTTPStatus(response.status_code),
        content=response.content,
        headers=response.headers,
        parsed=_parse_response(client=client, response=response),
    )


def sync_detailed(
    *,
    client: AuthenticatedClient,
    body: WorkbookForm,
    prefer: None | str | Unset = UNSET,
    idempotency_key: None | str | Unset = UNSET,
) -> Response[AllocationResult | Job | Problem]:
    """Allocate Workbook

     As `POST /v1/allocations`. Errors name their cells, and the reading's warnings are added.

    Both hold for the job of a 202 too.

    Args:
        prefer (None | str | Unset): `wait=N` waits up to N seconds (at most 300) for the work to
            end; `respond-async` does not wait.
        idempotency_key (None | str | Unset): Makes a retry safe: the same key and request give
            the same job.
        body (WorkbookForm): A filled-in starter.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[AllocationResult | Job | Problem]
    """

    kwargs = _get_kwargs(
        body=body,
        prefer=prefer,
        idempotency_key=idempotency_key,
    )

    response = client.get_httpx_client().request(
        **kwargs,
    )

    return _build_response(client=client, response=response)


def sync(
    *,
    client: AuthenticatedClient,
    body: WorkbookForm,
    prefer: None | str | Unset = UNSET,
    idempotency_key: None | str | Unset = UNSET,
) -> AllocationResult | Job | Problem | None:
    """Allocate Workbook

     As `POST /v1/allocations`. Errors name their cells, and the reading's warnings are added.

    Both hold for the job of a 202 too.

    Args:
        prefer (None | str | Unset): `wait=N` waits up to N seconds (at most 300) for the work to
            end; `respond-async` does not wait.
        idempotency_key (None | str | Unset): Makes a retry safe: the same key and request give
            the same job.
        body (WorkbookForm): A filled-in starter.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        AllocationResult | Job | Problem
    """

    return sync_detailed(
        client=client,
        body=body,
        prefer=prefer,
        idempotency_key=idempotency_key,
    ).parsed


async def asyncio_detailed(
    *,
    client: AuthenticatedClient,
    body: WorkbookForm,
    prefer: None | str | Unset = UNSET,
    idempotency_key: None | str | Unset = UNSET,
) -> Response[AllocationResult | Job | Problem]:
    """Allocate Workbook

     As `POST /v1/allocations`. Errors name their cells, and the reading's warnings are added.

    Both hold for the job of a 202 too.

    Args:
        prefer (None | str | Unset): `wait=N` waits up to N seconds (at most 300) for the work to
            end; `respond-async` does not wait.
        idempotency_key (None | str | Unset): Makes a retry safe: the same key and request give
            the same job.
        body (WorkbookForm): A filled-in starter.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[AllocationResult | Job | Problem]
    """

    kwargs = _get_kwargs(
        body=body,
        prefer=prefer,
        idempotency_key=idempotency_key,
    )

    response = await client.get_async_httpx_client().request(**kwargs)

    return _build_response(client=client, response=response)


async def asyncio(
    *,
    client: AuthenticatedClient,
    body: WorkbookForm,
    prefer: None | str | Unset = UNSET,
    idempotency_key: None | str | Unset = UNSET,
) -> AllocationResult | Job | Problem | None:
    """Allocate Workbook

     As `POST /v1/allocations`. Errors name their cells, and the reading's warnings are added.

    Both hold for the job of a 202 too.

    Args:
        prefer (None | str | Unset): `wait=N` waits up to N seconds (at most 300) for the work to
            end; `respond-async` does not wait.
        idempotency_key (None | str | Unset): Makes a retry safe: the same key and request give
            the same job.
        body (WorkbookForm): A filled-in starter.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        AllocationResult | Job | Problem
    """

    return (
        await asyncio_detailed(
            client=client,
            body=body,
            prefer=prefer,
            idempotency_key=idempotency_key,
        )
    ).parsed
