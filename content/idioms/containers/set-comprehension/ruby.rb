statuses = [200, 204, 404, 201, 410]
p statuses.to_set { it / 100 }
