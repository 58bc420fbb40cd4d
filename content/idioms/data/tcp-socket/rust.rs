use std::io::{self, BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};

fn main() -> io::Result<()> {
    let server = TcpListener::bind("127.0.0.1:0")?;
    let mut client = TcpStream::connect(server.local_addr()?)?;
    let (mut peer, _) = server.accept()?;

    client.write_all(b"ping\n")?;
    let mut request = String::new();
    BufReader::new(&peer).read_line(&mut request)?;
    peer.write_all(request.to_uppercase().as_bytes())?;

    let mut reply = String::new();
    BufReader::new(&client).read_line(&mut reply)?;
    println!("{}", reply.trim_end());
    Ok(())
}
