import asyncio

reply = asyncio.Event()


async def fetch(topic):
    print("request", topic)
    await reply.wait()
    return len(topic.encode())


async def main():
    prices = fetch("prices")
    stock = fetch("stock")
    await asyncio.sleep(0)  # let both start
    print("server replies")
    reply.set()
    print(await prices + await stock)


asyncio.run(main())
