mod billing {
    fn fee(net: u32) -> u32 {
        net.min(40)
    }

    pub fn gross(net: u32) -> u32 {
        net + fee(net)
    }
}

fn main() {
    println!("{}", billing::gross(200));
}
