fn fail(what: &str) -> ! {
    panic!("unknown {what}")
}

fn port(scheme: &str) -> u16 {
    match scheme {
        "https" => 443,
        _ => fail(scheme),
    }
}

fn main() {
    println!("{}", port("https"));
}
