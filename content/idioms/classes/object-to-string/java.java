record Version(int major, int minor) {
    @Override
    public String toString() {
        return "v" + major + "." + minor;
    }
}

void main() {
    IO.println(new Version(2, 7));
}
