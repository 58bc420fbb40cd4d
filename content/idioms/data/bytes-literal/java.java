void main() {
    byte[] magic = { (byte) 0x89, 'P', 'N', 'G' };
    IO.println(Byte.toUnsignedInt(magic[0]) + " " + magic[1]);
}
