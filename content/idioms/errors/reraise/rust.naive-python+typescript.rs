// hide
fn charge(_order: u32) -> Result<(), String> {
    Err("gateway is down".into())
}

// show
fn checkout(order: u32) -> Result<(), String> {
    charge(order)
        .inspect_err(|_| println!("releasing order {order}"));
    Ok(())
}

// hide
fn main() {
    if let Err(error) = checkout(17) {
        println!("caller saw: {error}");
    }
}
