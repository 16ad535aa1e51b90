package kazoe.amida;

/** What one sweep covers, and in which arithmetic. */
record Pass(Shape shape, Cuts cuts, Region region, Modulus modulus) {
  static Pass whole(Shape shape, Cuts cuts, Modulus modulus) {
    return new Pass(shape, cuts, Region.ALL, modulus);
  }
}
