- id: test
  code:
    python: |
      def test_free_shipping():
          assert shipping(5000) == 0
    clojure: |
      (require '[clojure.test :refer [deftest is]])
      (deftest free-shipping-test
        (is (= 0 (shipping 5000))) …)
    scala: |
      test("free shipping"):
        shipping(5000) shouldBe 0
    go: |
      func TestFreeShipping(t *testing.T) {
        if got := shipping(5000); got != 0 { t.Errorf(…) }
      }
    java: |
      @Test
      void freeShipping() {
          assertEquals(0, shipping(5000)); …
      }
    rust: |
      #[test]
      fn free_shipping() {
          assert_eq!(shipping(5000), 0); …
      }
    typescript: |
      it("free shipping", () => {
        assert.equal(shipping(5000), 0); …
      });
    ruby: |
      def test_free_shipping
        assert_equal 0, shipping(5000) …
      end
