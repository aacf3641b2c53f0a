import 'str-trim-affix/register';

for (const link of [' <https://example.com/> ', '< https://example.com/', 'https://example.com/']) {
  const url = link.trim().trimPrefix('<').trimSuffix('>').trim();
  console.log(JSON.stringify(link).padEnd(26), '->', url);
}
