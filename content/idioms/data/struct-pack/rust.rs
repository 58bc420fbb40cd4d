fn main() {
    let mut packet = [0; 6];
    packet[..2].copy_from_slice(&50_000_u16.to_le_bytes());
    packet[2..].copy_from_slice(&7_u32.to_le_bytes());
    println!("{}", packet.map(|b| format!("{b:02x}")).concat());

    let [a, b, rest @ ..] = packet;
    let port = u16::from_le_bytes([a, b]);
    println!("{port} {}", u32::from_le_bytes(rest));
}
