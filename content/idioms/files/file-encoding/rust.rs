use std::error::Error;
use std::fs;

fn main() -> Result<(), Box<dyn Error>> {
    let name = "Zoë";
    let latin1: Result<Vec<u8>, _> =
        name.chars().map(u8::try_from).collect();
    for bytes in [name.as_bytes(), &latin1?] {
        fs::write("guest.txt", bytes)?;
        println!("{} bytes", fs::metadata("guest.txt")?.len());
    }
    Ok(())
}
