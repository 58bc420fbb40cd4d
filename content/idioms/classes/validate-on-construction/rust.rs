#[derive(Debug)]
pub struct Stay {
    arrive: u32,
    leave: u32,
}

impl Stay {
    pub fn new(arrive: u32, leave: u32) -> Result<Self, String> {
        if leave <= arrive {
            return Err("must stay a night".into());
        }
        Ok(Self { arrive, leave })
    }
}

fn main() {
    for (arrive, leave) in [(3, 5), (5, 5)] {
        match Stay::new(arrive, leave) {
            Ok(stay) => println!("{stay:?}"),
            Err(_) => println!("rejected"),
        }
    }
}
