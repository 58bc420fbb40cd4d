fn connect(retries: Option<u32>) {
    let retries = retries.unwrap_or(3);
    println!("retries {retries}");
}

fn main() {
    connect(None);
    connect(Some(0));
}
