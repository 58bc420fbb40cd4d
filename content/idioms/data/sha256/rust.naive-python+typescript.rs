// cargo add hex@0.4.3
// cargo add sha2@0.11.3
use sha2::{Digest, Sha256};

fn main() {
    let digest = Sha256::digest("invoice 42");
    let text: String =
        digest.iter().map(|b| format!("{b:x}")).collect();
    println!("{text}");
}
