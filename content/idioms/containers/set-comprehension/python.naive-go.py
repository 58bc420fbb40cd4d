statuses = [200, 204, 404, 201, 410]
families = {status / 100 for status in statuses}
print(families)
