use std::fs::File;
use std::io::{self, ErrorKind};

fn main() -> io::Result<()> {
    for _ in 0..2 {
        match File::create_new("deploy.lock") {
            Ok(_) => println!("claimed"),
            Err(e) if e.kind() == ErrorKind::AlreadyExists => {
                println!("taken")
            }
            Err(e) => return Err(e),
        }
    }
    Ok(())
}
