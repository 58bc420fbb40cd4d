host, port, used = "db1", 5432, 80
print("%s:%s is %d%% full" % (host, port, used))
print("{1}:{2} (ssh {1})".format(host, port))
