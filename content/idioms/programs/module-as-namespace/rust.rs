mod units {
    pub const ML_PER_CUP: u32 = 240;

    pub fn to_ml(cups: u32) -> u32 {
        cups * ML_PER_CUP
    }
}

fn main() {
    println!("{}", units::to_ml(2));
    println!("{}", units::ML_PER_CUP);
}
