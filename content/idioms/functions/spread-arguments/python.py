def route(vehicle, *stops):
    print(vehicle, "calls at", len(stops), "stops")


stops = ["Bath", "Frome", "Wells"]
route("bus", *stops)
