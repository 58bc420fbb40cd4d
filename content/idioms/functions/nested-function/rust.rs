fn ways(stairs: u32, longest: u32) -> u32 {
    fn climb(left: u32, longest: u32) -> u32 {
        if left == 0 {
            return 1;
        }
        (1..=left.min(longest))
            .map(|step| climb(left - step, longest))
            .sum()
    }
    climb(stairs, longest)
}

fn main() {
    println!("{}", ways(4, 2));
}
