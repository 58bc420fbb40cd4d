// cargo add hex@0.4.3
// cargo add hmac@0.13.0
// cargo add sha2@0.11.3
use hmac::{Hmac, KeyInit, Mac};
use sha2::Sha256;

fn mac(message: &str) -> Hmac<Sha256> {
    Hmac::<Sha256>::new_from_slice(b"s3cret")
        .expect("HMAC takes a key of any length")
        .chain_update(message)
}

fn main() {
    let signature = mac("pay 10").finalize().into_bytes();
    println!("{}", hex::encode(signature));
    for message in ["pay 10", "pay 99"] {
        println!(
            "{}",
            mac(message).verify_slice(&signature).is_ok()
        );
    }
}
