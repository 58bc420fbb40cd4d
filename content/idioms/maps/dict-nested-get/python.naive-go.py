config = {"db": {"port": 5432}}
for section in ["db", "web"]:
    print(config[section].get("port", 80))
