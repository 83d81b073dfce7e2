package dev.linelore.blame.internal.syntax.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.internal.backend.Definition;
import dev.linelore.internal.backend.Environment;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DefinitionFinderTest {
  @TempDir static Path home;

  static Stream<Arguments> examples() {
    return Stream.of(
        example(
            "a.py",
            "Cart 1-6, Cart.total 2-6, Cart.total.inner 5-5, später 10-10",
            """
            class Cart:
                @property
                @cached
                async def total(self):
                    def inner(): pass
                    return 1
                    # not part of it

            x = 1
            def später(): pass
            """),
        example("a.sh", "total 1-3", "total() {\n  echo 1\n}\n"),
        example(
            "a.php",
            "Cart 2-5, Cart.total 3-4",
            "<?php\nclass Cart {\n  #[Pure]\n  function total() {}\n}\n"),
        example(
            "a.scala",
            "Cart 1-4, Cart.total 2-3",
            "object Cart {\n  @inline\n  def total = 1\n}\n"),
        example(
            "A.java",
            "A 1-9, A.A 2-2, A.run 4-6, A.E 7-7, A.E.ON 7-7, A.R 8-8",
            """
            class A<T> {
              A() {}
              /** Doc. */
              @Override
              public <U> List<U> run() {
              }
              enum E { ON }
              record R(int a) {}
            }
            """),
        example(
            "a.go",
            "Cart 2-4, Cart.Total 5-6, Box.Get 7-7, Limit 9-9, main 11-11",
            """
            package a
            type Cart struct {
              n int
            }
            func (c *Cart) Total() int {
            }
            func (Box[T]) Get() {}
            const (
              Limit = 3
            )
            func main() { var local = 1 }
            """),
        example(
            "a.rs",
            "Cart 1-3, Cart.fmt 5-6, tests 8-11, tests.adds 10-10",
            """
            #[derive(Debug)]
            /// Doc.
            pub struct Cart<T> { n: T }
            impl<T> fmt::Display for Cart<T> {
                #[inline]
                fn fmt(&self) {}
            }
            #[cfg(test)]
            mod tests {
                fn adds() {}
            }
            mod elsewhere;
            """),
        example(
            "a.c",
            "LIMIT 1-1, cart_t 2-4, name_of 6-8, table 9-9, handler 10-10",
            """
            #define LIMIT 3
            typedef struct {
              struct item *first;
            } cart_t;
            char *name_of(int id);
            static char *
            name_of(int id) {
              int local = 1; }
            static int table[] = {1, 2};
            typedef void (*handler)(int);
            """),
        example(
            "a.cpp",
            "shop 1-8, shop.Cart 2-5, shop.Cart.~Cart 3-3, shop.Cart.operator< 4-4, shop.Box.get 6-7",
            """
            namespace shop {
            class Cart {
              ~Cart() {}
              bool operator<(const Cart& o) { return true; }
            };
            template <typename T>
            const T& Box<T>::get() const { return t; }
            }
            """),
        example(
            "A.cs",
            "Acme.Shop 1-7, Acme.Shop.Cart 2-6, Acme.Shop.Cart.Total 3-4, Acme.Shop.Cart.N 5-5",
            """
            namespace Acme.Shop {
              class Cart {
                [Pure]
                public int Total<T>() => 0;
                int N { get; set; }
              }
            }
            """),
        example(
            "a.js",
            "add 1-2, Cart 3-6, Cart.#sum 4-4, Cart.onClick 5-5, Cart.clear 7-7, api 8-8, api.get 8-8",
            """
            export const add = (a) =>
              { const local = 1; };
            export default class Cart {
              #sum() {}
              onClick = () => {};
            }
            Cart.prototype.clear = function () {};
            const api = { 'get': function () {}, size: 3 };
            const { x, y } = require('z');
            """),
        example(
            "a.ts",
            "Cart 1-6, Cart.total 4-5, Item 7-7, Item.price 7-7, Id 8-8",
            """
            @Component()
            export class Cart {
              total(a: string): number;
              @memo
              total(a: any): number { return 0; }
            }
            interface Item { price(): number }
            type Id = string;
            """),
        example("a.tsx", "View 1-1", "const View = () => <p>hi</p>;\n"),
        example(
            "a.kt",
            "Cart 1-7, Cart.size 2-2, Cart.total 3-6, shout 8-8",
            """
            class Cart {
              val size: Int = 0
              @Deprecated("x")
              fun total(): Int {
                val local = 1
              }
            }
            fun String.shout() = this
            """),
        example(
            "a.rb",
            "Shop.Cart 1-5, Shop.Cart.empty? 2-3, Shop.Cart.build 4-4",
            """
            class Shop::Cart < Base
              def empty?
              end
              def self.build; end
            end
            """),
        example(
            "a.swift",
            "Cart 1-4, Cart.size 2-2, Cart.init 3-3, Cart.total 6-7",
            """
            struct Cart {
              var size: Int { 0 }
              init() {}
            }
            extension Cart {
              @discardableResult
              func total() -> Int { let local = 1 }
            }
            """));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void findsEachDefinitionWithItsLines(String path, String expected, String source) {
    assertThat(
            find(path, source).orElseThrow().stream()
                .map(each -> each.qualifiedName() + " " + each.first() + "-" + each.last())
                .collect(Collectors.joining(", ")))
        .isEqualTo(expected);
  }

  @Test
  void hasNothingToSayOfAFileWithoutAGrammar() {
    assertThat(find("notes.txt", "def total(): pass")).isEmpty();
  }

  private static Optional<List<Definition>> find(String path, String source) {
    return new DefinitionFinder(new Environment(Map.of("HOME", home.toString())))
        .find(path, source.lines().toList());
  }

  private static Arguments example(String path, String expected, String source) {
    return Arguments.of(path, expected, source);
  }
}
