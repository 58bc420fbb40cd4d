enum Access {
    READ,
    WRITE,
    SHARE
}

void main() {
    var access = EnumSet.of(Access.READ, Access.WRITE);
    access.remove(Access.WRITE);
    IO.println(
        access.contains(Access.READ) +
            " " +
            access.contains(Access.WRITE)
    );
}
