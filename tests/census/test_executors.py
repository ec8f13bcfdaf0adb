"""What `run_census` takes as its executor. Each cluster is started here, on 127.0.0.1."""

import asyncio
import logging
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor

import pytest

from balindex import InvalidInput, run_census
from tests.support import TRIANGLE
from tests.waiting import wait_for

LOCAL = {
    "host": "127.0.0.1",
    "dashboard_address": "127.0.0.1:0",
    "processes": False,
    "protocol": "tcp",
}


@pytest.mark.parametrize(
    ("executor", "words"),
    [(4, "int"), ("threads", "str"), (ThreadPoolExecutor, "the class ThreadPoolExecutor")],
)
def test_what_is_no_executor_is_refused_at_once(executor, words):
    with pytest.raises(InvalidInput, match=f"executor or a Dask Client, not {words}$"):
        run_census([TRIANGLE], executor=executor)


@pytest.fixture(params=["client", "get_executor"])
def dask(request):
    """A cluster with no worker, its client, and the executor to pass."""
    from distributed import Client, LocalCluster

    with (
        LocalCluster(n_workers=0, threads_per_worker=1, **LOCAL) as cluster,
        Client(cluster.scheduler_address, set_as_default=False, timeout=3) as client,
    ):
        yield cluster, client, client if request.param == "client" else client.get_executor()


@pytest.mark.slow
def test_dask_says_that_it_waits_for_a_worker(dask, caplog):
    cluster, client, executor = dask
    caplog.set_level(logging.WARNING, "balindex")
    with ThreadPoolExecutor(1) as background:
        rows = background.submit(list, run_census([TRIANGLE] * 20, executor=executor, order=7))
        try:
            wait_for(lambda: "waiting for a worker" in caplog.text)
        finally:
            cluster.scale(1)
        assert [row.index for row in rows.result(60)] == [7] * 20
    assert (cluster.scheduler_address in caplog.text) or executor is not client
    with pytest.raises(InvalidInput, match="not LocalCluster"):
        run_census([TRIANGLE], executor=cluster)


@pytest.mark.slow
@pytest.mark.parametrize("before", [0, 8])
def test_a_lost_scheduler(dask, before):
    """The scheduler goes before the first batch of 8 matrices is sent, or after it."""
    cluster, _, executor = dask
    cluster.scale(1)

    def source():
        yield from [TRIANGLE] * before
        cluster.close()
        yield TRIANGLE

    with pytest.raises(BrokenExecutor, match=r"Dask scheduler.* was lost"):
        list(run_census(source(), executor=executor))


@pytest.mark.slow
def test_a_closed_client(dask):
    _, client, executor = dask
    client.close()
    with pytest.raises(BrokenExecutor, match=r"Dask scheduler.* was lost"):
        list(run_census([TRIANGLE], executor=executor))


@pytest.mark.slow
def test_an_asynchronous_client_is_refused():
    from distributed import Client, LocalCluster

    async def attempt():
        async with (
            LocalCluster(n_workers=0, asynchronous=True, **LOCAL) as cluster,
            Client(cluster, asynchronous=True, set_as_default=False) as client,
        ):
            run_census([TRIANGLE], executor=client)

    with pytest.raises(InvalidInput, match="asynchronous"):
        asyncio.run(attempt())
