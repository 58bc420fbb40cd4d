// cargo add flate2@1.2.0
use flate2::{Compression, read::GzDecoder, write::GzEncoder};
use std::io::{self, Write};

fn main() -> io::Result<()> {
    let text = "GET /health 200\n".repeat(100);
    let mut gz = GzEncoder::new(Vec::new(), Compression::default());
    gz.write_all(text.as_bytes())?;
    let packed = gz.finish()?;
    println!("{}", packed.len() < text.len());
    let back = io::read_to_string(GzDecoder::new(&packed[..]))?;
    println!("{}", back == text);
    Ok(())
}
