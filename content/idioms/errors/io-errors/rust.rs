use std::fs::File;
use std::io::{self, ErrorKind, Read};

fn gzip_header(name: &str) -> io::Result<[u8; 10]> {
    let mut header = [0; 10];
    File::open(name)?.read_exact(&mut header)?;
    Ok(header)
}

fn main() {
    // hide
    std::fs::write("cut.gz", [0x1f, 0x8b, 8]).unwrap();
    // show
    for name in ["cut.gz", "none.gz"] {
        match gzip_header(name) {
            Ok(header) => println!("{}", header.len()),
            Err(e) if e.kind() == ErrorKind::UnexpectedEof => {
                println!("{name} is cut short")
            }
            Err(_) => println!("{name} cannot be read"),
        }
    }
}
