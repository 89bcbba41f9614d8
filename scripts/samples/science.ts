import type { Article } from './sample';

export const RUST: Article[] = [
  {
    url: 'http://ferrous.example/ownership',
    title: 'Ownership in Rust, one move at a time',
    text: `Every value in Rust has one owner, and its memory is freed when the owner goes out of scope. Passing a string to a function moves it, and the compiler rejects any later use.
      To share a value, borrow it through a reference. The borrow checker allows many readers or one writer, but never both.
      These ownership rules give Rust code memory safety without a garbage collector, and they cost nothing at run time.`,
  },
  {
    url: 'http://ferrous.example/lifetimes',
    title: 'Rust lifetimes without tears',
    text: `A lifetime tells the Rust compiler how long a reference stays valid. It changes nothing about when memory is freed; it only lets the borrow checker compare scopes.
      Most code needs no annotation. You write one when a function returns a reference that could come from either argument.
      If a struct fills up with lifetime parameters, give it ownership of its data, and the errors usually go away.`,
  },
  {
    url: 'http://compiled.example/rust-errors',
    title: 'Error handling in Rust with Result',
    text: `Rust has no exceptions. A function that can fail returns a Result type, and the compiler warns when the calling code ignores it.
      The question mark operator hands an error to the caller, converting it through the From trait. A library crate should define an enum of its errors.
      Keep panics for bugs. The error value passes by ownership like any other, so no reference to freed memory escapes.`,
  },
  {
    url: 'http://compiled.example/rust-threads',
    title: 'Sharing data between threads in Rust',
    text: `The Rust compiler turns a data race into a type error. A value may move to another thread only if it has the Send trait, and be shared by reference only if it has Sync.
      For shared ownership, wrap the data in Arc and guard it with a Mutex. The borrow checker makes sure that no code touches the memory after the lock is released.
      Scoped threads can borrow from the calling function, since their lifetime is known.`,
  },
  {
    url: 'http://daily.example/rust-traits',
    title: 'Traits and generics: how Rust shares behaviour',
    text: `A trait in Rust names the methods that a type must have. A generic function with a trait bound is copied by the compiler for each type, so the calls are as fast as plain code.
      A trait object behind a reference picks the method at run time, which keeps the program small.
      Ownership still applies: each method says whether it will borrow its receiver or consume it, and the borrow checker holds it to that.`,
  },
  {
    url: 'http://compiled.example/rust-async',
    title: 'Async Rust and the borrow checker',
    unread: true,
    text: `The Rust compiler turns an async function into a state machine, and every reference held across an await needs a lifetime that outlasts it.
      A spawned task must have ownership of its data, because it may run on another thread after the calling code has returned.
      When the borrow checker objects, move the value into the task or share it through Arc.`,
  },
  {
    url: 'http://ferrous.example/smart-pointers',
    title: 'Box, Rc and RefCell: smart pointers in Rust',
    unread: true,
    text: `Smart pointers bend the ownership rules of Rust safely. Box puts a value in heap memory, and Rc counts references so that it can have several owners.
      RefCell moves the work of the borrow checker from the compiler to run time, and panics if code breaks the rules.
      Reach for them when a tree or graph has no single owner, and use a weak reference to break cycles.`,
  },
].map((article) => ({ ...article, tags: ['programming', 'rust'] }));

export const ASTRONOMY: Article[] = [
  {
    url: 'http://nightsky.example/first-telescope',
    title: 'Choosing a first telescope for the night sky',
    text: `Aperture matters more than magnification, because a wider mirror gathers more light from faint stars and galaxies. A six-inch reflector is a fine first telescope.
      Start with a low-power eyepiece, and find the Moon, then the planets. Jupiter shows its moons even from a city, and Saturn its rings.
      For a nebula or a galaxy you will need a dark sky, a clear night and half an hour for your eyes to adapt.`,
  },
  {
    url: 'http://nightsky.example/jupiter-moons',
    title: 'Watching the moons of Jupiter',
    text: `Jupiter outshines every star in the night sky, and the smallest telescope shows its four large moons in a line. Io circles the planet in under two days.
      Sketch them each clear night and you can work out their orbits, as Galileo did.
      With more aperture and a high-power eyepiece, look for the shadow of a moon crossing the cloud belts, then turn to Saturn.`,
  },
  {
    url: 'http://daily.example/andromeda',
    title: 'How to find the Andromeda galaxy',
    text: `The Andromeda galaxy is the farthest thing that most people can see without a telescope. Its light has travelled for two and a half million years.
      On an autumn night with no Moon, follow two stars out from the square of Pegasus and turn right. Under a dark sky it is a faint oval.
      Use binoculars or your widest eyepiece, since the galaxy is far larger than any planet, and aperture brings out its dust lanes.`,
  },
  {
    url: 'http://nightsky.example/saturn-rings',
    title: 'Seeing the rings of Saturn through a small telescope',
    unread: true,
    text: `Saturn looks like a yellow star in the night sky, but a telescope with a modest eyepiece shows the planet inside its rings.
      Wait until it stands high and the air is steady. Four inches of aperture reveal the gap between the rings.
      The point of light nearby is Titan, the largest of its moons, which takes sixteen days to complete an orbit.`,
  },
].map((article) => ({ ...article, tags: ['astronomy'] }));
