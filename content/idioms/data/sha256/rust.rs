// cargo add hex@0.4.3
// cargo add sha2@0.11.3
use sha2::{Digest, Sha256};

fn main() {
    println!("{}", hex::encode(Sha256::digest("invoice 42")));
}
