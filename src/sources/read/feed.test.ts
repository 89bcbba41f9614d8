import { expect, test } from 'vitest';
import { decode } from './decode';
import { readFeed } from './feed';

const AT = 'https://a.example/blog/feed';

test('RSS, with the faults that feeds have', () => {
  const feed = readFeed(
    `<!DOCTYPE rss [<!ENTITY nbsp "&#160;">]>
    <rss xmlns:a="http://www.w3.org/2005/Atom"><channel><title>Salt & Rye</title>
    <a:link rel="self" href="${AT}"/><language>de-AT</language>
    <item><title>The &lt;dialog&gt;&nbsp;element</title><link> one?a=1&b=2 </link>
      <description><![CDATA[<p>First</p><script>x()</script><p>caf&eacute;</p>]]></description>
      <pubDate>Mon, 25 Mar 2024 10:00:00 GMT</pubDate><category>Web</category></item>
    <item><title><![CDATA[5 m<sup>2</sup>]]></title><guid>https://a.example/2</guid>
      <description>Raw<br>HTML <b>here</b></description></item>
    <item><title>No page</title><guid isPermaLink="false">https://a.example/id</guid>`,
    AT,
  );
  expect(feed).toMatchObject({
    title: 'Salt & Rye',
    items: [
      {
        url: 'https://a.example/blog/one?a=1&b=2',
        title: 'The <dialog> element',
        summary: 'First café',
        at: Date.UTC(2024, 2, 25, 10),
        tags: ['Web'],
        language: 'de',
      },
      { url: 'https://a.example/2', title: '5 m2', summary: 'Raw HTML here' },
      { url: '', title: 'No page' },
    ],
  });
});

test('RSS 1.0', () => {
  const { items } = readFeed(`<rdf:RDF><channel><title>T</title></channel>
    <item rdf:about="https://a.example/1"><title>One</title><dc:creator>Jo</dc:creator></item></rdf:RDF>`);
  expect(items).toMatchObject([{ url: 'https://a.example/1', title: 'One', author: 'Jo' }]);
});

test('Atom, under any prefix', () => {
  const { items } = readFeed(
    `<x:feed xmlns:x="http://www.w3.org/2005/Atom" xml:base="/posts/"><x:entry>
      <x:title type="html">A &lt;em&gt;new&lt;/em&gt; loaf</x:title>
      <x:link rel="replies" href="comments"/><x:link href="loaf"/>
      <x:content type="xhtml"><div><p>1 &lt; 2</p><p>Next</p></div></x:content>
      <x:author><x:name>Jo</x:name></x:author><x:category term="bread"/>
    </x:entry></x:feed>`,
    AT,
  );
  expect(items).toMatchObject([
    {
      url: 'https://a.example/posts/loaf',
      title: 'A new loaf',
      summary: '1 < 2 Next',
      author: 'Jo',
      tags: ['bread'],
    },
  ]);
});

test('JSON Feed, with values of the wrong type', () => {
  const items = [
    { id: 1, url: '/1', title: 1984, content_html: '<p>Hi</p>', tags: ['a', {}] },
    null,
  ];
  expect(readFeed(JSON.stringify({ title: 'T', items }), AT).items).toMatchObject([
    { url: 'https://a.example/1', title: '1984', summary: 'Hi', tags: ['a'] },
    { url: '' },
  ]);
});

test('the bytes outrank the server, and the server the declaration', () => {
  const xml = (word: string) => `<?xml version="1.0" encoding="ISO-8859-1"?><rss>${word}`;
  expect(decode(Buffer.from(xml('é'), 'latin1'), 'utf-8').text).toBe(xml('é'));
  expect(decode(Buffer.from(xml('é')), 'iso-8859-1').text).toBe(xml('é'));
  expect(decode(Buffer.from(xml('\xd5\xeb'), 'latin1'), 'windows-1251').text).toBe(xml('Хл'));
});
