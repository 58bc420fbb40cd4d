const READ: u8 = 1 << 0;
const WRITE: u8 = 1 << 1;
const SHARE: u8 = 1 << 2;

fn main() {
    let mut access = READ | WRITE;
    access &= !WRITE;
    println!("{} {}", access & READ != 0, access & WRITE != 0);
}
