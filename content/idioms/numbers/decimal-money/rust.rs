fn show(cents: u64) -> String {
    format!("{}.{:02}", cents / 100, cents % 100)
}

fn main() {
    let net = 1999 * 3;
    let tax = (net * 75 + 500) / 1000;
    println!("{} {}", show(net), show(tax));
}
