hosts = ["Ada", "Bo", "Cy"]
guests = ["Xi", "Yan"]
print([name for pair in zip(hosts, guests) for name in pair])
