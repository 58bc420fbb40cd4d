struct Header {
    name: &str,
    value: &str,
}

// hide
fn parse(line: &str) -> Option<Header> {
    let (name, value) = line.split_once(": ")?;
    Some(Header { name, value })
}

fn main() {
    if let Some(header) = parse("Host: example.com") {
        println!("{} {}", header.name, header.value);
    }
}
