import asyncio


async def fetch(delay):
    await asyncio.sleep(delay / 1000)
    return f"{delay}ms"


async def main():
    tasks = [asyncio.create_task(fetch(d)) for d in [200, 0, 100]]
    print(await asyncio.gather(tasks))


asyncio.run(main())
