fn mod_pow(mut base: u128, mut n: u64, m: u128) -> u128 {
    let mut result = 1 % m;
    while n > 0 {
        if n & 1 == 1 {
            result = result * base % m;
        }
        base = base * base % m;
        n >>= 1;
    }
    result
}

fn main() {
    println!("{}", mod_pow(7, 222, 1009));
    println!("{}", mod_pow(7, 1009 - 2, 1009));
}
