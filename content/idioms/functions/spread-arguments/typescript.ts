function route(vehicle: string, ...stops: string[]) {
  console.log(vehicle, "calls at", stops.length, "stops");
}

const stops = ["Bath", "Frome", "Wells"];
route("bus", ...stops);
