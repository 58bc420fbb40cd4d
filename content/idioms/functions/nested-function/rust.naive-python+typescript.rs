fn ways(stairs: u32, longest: u32) -> u32 {
    fn climb(left: u32) -> u32 {
        if left == 0 {
            return 1;
        }
        (1..=left.min(longest)).map(|step| climb(left - step)).sum()
    }
    climb(stairs)
}

fn main() {
    println!("{}", ways(4, 2));
}
