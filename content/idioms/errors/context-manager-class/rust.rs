struct Session;

impl Session {
    fn connect() -> Self {
        println!("connect");
        Self
    }

    fn send(&self, text: &str) {
        println!("send {text}");
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        println!("disconnect");
    }
}

fn main() {
    let session = Session::connect();
    session.send("ping");
}
