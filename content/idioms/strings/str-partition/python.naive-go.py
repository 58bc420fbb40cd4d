key, value, found = "query=a=b".partition("=")
print(key, value)
host, port, found = "[::1]:8080".rpartition(":")
print(host, port)
