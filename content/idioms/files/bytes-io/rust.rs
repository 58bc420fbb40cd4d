use std::io::{self, ErrorKind, Read};

fn read_tag(stream: &mut impl Read) -> io::Result<String> {
    let mut tag = [0; 4];
    stream.read_exact(&mut tag)?;
    Ok(String::from_utf8_lossy(&tag).into_owned())
}

fn main() -> io::Result<()> {
    let mut stream = b"RIFFWA".as_slice();
    for _ in 0..2 {
        match read_tag(&mut stream) {
            Err(e) if e.kind() == ErrorKind::UnexpectedEof => {
                println!("truncated")
            }
            tag => println!("{}", tag?),
        }
    }
    Ok(())
}
