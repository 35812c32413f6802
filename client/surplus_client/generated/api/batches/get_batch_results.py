from http import HTTPStatus
from typing import Any
from urllib.parse import quote

import httpx

from ... import errors
from ...client import AuthenticatedClient, Client
from ...models.get_batch_results_format import GetBatchResultsFormat
from ...models.item_page import ItemPage
from ...models.problem import Problem
from ...types import UNSET, Response, Unset


def _get_kwargs(
    id: str,
    *,
    offset: int | Unset = UNSET,
    limit: int | Unset = UNSET,
    format_: GetBatchResultsFormat | Unset = UNSET,
) -> dict[str, Any]:

    params: dict[str, Any] = {}

    params["offset"] = offset

    params["limit"] = limit

    json_format_: str | Unset = UNSET
    if not isinstance(format_, Unset):
        json_format_ = format_

    params["format"] = json_format_

    params = {k: v for k, v in params.items() if v is not UNSET and v is not None}

    _kwargs: dict[str, Any] = {
        "method": "get",
        "url": "/v1/batches/{id}/results".format(
            id=quote(str(id), safe=""),
        ),
        "params": params,
    }

    return _kwargs


def _parse_response(
    *, client: AuthenticatedClient | Client, response: httpx.Response
) -> ItemPage | Problem | None:
    if response.status_code == 200:
        response_200 = ItemPage.from_dict(response.json())

        return response_200

    if response.status_code == 401:
        response_401 = Problem.from_dict(response.json())

        return response_401

    if response.status_code == 403:
        response_403 = Problem.from_dict(response.json())

        return response_403

    if response.status_code == 404:
        response_404 = Problem.from_dict(response.json())

        return response_404

    if response.status_code == 422:
        response_422 = Problem.from_dict(response.json())

        return response_422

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
) -> Response[ItemPage | Problem]:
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
    offset: int | Unset = UNSET,
    limit: int | Unset = UNSET,
    format_: GetBatchResultsFormat | Unset = UNSET,
) -> Response[ItemPage | Problem]:
    """Get Batch Results

     Each item's status with its result or its error, at any stage of the batch.

    Args:
        id (str): As the service gave it.
        offset (int | Unset): How many to skip.
        limit (int | Unset): The most to give.
        format_ (GetBatchResultsFormat | Unset): CSV has every item in one flat table, whatever
            the paging.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[ItemPage | Problem]
    """

    kwargs = _get_kwargs(
        id=id,
        offset=offset,
        limit=limit,
        format_=format_,
    )

    response = client.get_httpx_client().request(
        **kwargs,
    )

    return _build_response(client=client, response=response)


def sync(
    id: str,
    *,
    client: AuthenticatedClient,
    offset: int | Unset = UNSET,
    limit: int | Unset = UNSET,
    format_: GetBatchResultsFormat | Unset = UNSET,
) -> ItemPage | Problem | None:
    """Get Batch Results

     Each item's status with its result or its error, at any stage of the batch.

    Args:
        id (str): As the service gave it.
        offset (int | Unset): How many to skip.
        limit (int | Unset): The most to give.
        format_ (GetBatchResultsFormat | Unset): CSV has every item in one flat table, whatever
            the paging.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        ItemPage | Problem
    """

    return sync_detailed(
        id=id,
        client=client,
        offset=offset,
        limit=limit,
        format_=format_,
    ).parsed


async def asyncio_detailed(
    id: str,
    *,
    client: AuthenticatedClient,
    offset: int | Unset = UNSET,
    limit: int | Unset = UNSET,
    format_: GetBatchResultsFormat | Unset = UNSET,
) -> Response[ItemPage | Problem]:
    """Get Batch Results

     Each item's status with its result or its error, at any stage of the batch.

    Args:
        id (str): As the service gave it.
        offset (int | Unset): How many to skip.
        limit (int | Unset): The most to give.
        format_ (GetBatchResultsFormat | Unset): CSV has every item in one flat table, whatever
            the paging.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[ItemPage | Problem]
    """

    kwargs = _get_kwargs(
        id=id,
        offset=offset,
        limit=limit,
        format_=format_,
    )

    response = await client.get_async_httpx_client().request(**kwargs)

    return _build_response(client=client, response=response)


async def asyncio(
    id: str,
    *,
    client: AuthenticatedClient,
    offset: int | Unset = UNSET,
    limit: int | Unset = UNSET,
    format_: GetBatchResultsFormat | Unset = UNSET,
) -> ItemPage | Problem | None:
    """Get Batch Results

     Each item's status with its result or its error, at any stage of the batch.

    Args:
        id (str): As the service gave it.
        offset (int | Unset): How many to skip.
        limit (int | Unset): The most to give.
        format_ (GetBatchResultsFormat | Unset): CSV has every item in one flat table, whatever
            the paging.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        ItemPage | Problem
    """

    return (
        await asyncio_detailed(
            id=id,
            client=client,
            offset=offset,
            limit=limit,
            format_=format_,
        )
    ).parsed
