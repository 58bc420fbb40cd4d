// hide
function charge(_order: number) {
  throw new Error("gateway is down");
}

// show
function checkout(order: number) {
  try {
    charge(order);
  } catch (error) {
    console.log("releasing order", order);
    throw error;
  }
}

// hide
try {
  checkout(17);
} catch (error) {
  if (!(error instanceof Error)) throw error;
  console.log("caller saw:", error.message);
}
