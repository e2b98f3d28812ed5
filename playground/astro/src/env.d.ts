declare namespace App {
  interface Locals {
    jar: import('livejar/server').ServerJar
  }
}
