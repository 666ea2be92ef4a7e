/*
 * divsufsort sort TEXT [OUT]         sorts the suffixes, and writes them to OUT as 32-bit integers
 * divsufsort search TEXT PATTERNS    counts each pattern: a byte that holds its length, and then its bytes
 *
 * Each prints the seconds of that work alone, as JSON.
 */
#include <divsufsort.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct {
  sauchar_t *bytes;
  long length;
} Contents;

static void require(int holds, const char *what) {
  if (holds) return;
  perror(what);
  exit(1);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static Contents read_file(const char *path) {
  FILE *file = fopen(path, "rb");
  require(file && fseek(file, 0, SEEK_END) == 0, path);
  long length = ftell(file);
  rewind(file);
  sauchar_t *bytes = malloc(length);
  require(bytes && fread(bytes, 1, length, file) == (size_t)length, path);
  fclose(file);
  return (Contents){bytes, length};
}

static void write_file(const char *path, const saidx_t *suffixes, size_t length) {
  FILE *file = fopen(path, "wb");
  require(file && fwrite(suffixes, sizeof *suffixes, length, file) == length && fclose(file) == 0, path);
}

static long long count_all(Contents text, const saidx_t *suffixes, Contents patterns) {
  long long occurrences = 0;
  saidx_t first;
  for (sauchar_t *at = patterns.bytes; at < patterns.bytes + patterns.length; at += 1 + *at) {
    occurrences += sa_search(text.bytes, text.length, at + 1, *at, suffixes, text.length, &first);
  }
  return occurrences;
}

int main(int argc, char **argv) {
  if (argc < 3) return 2;
  Contents text = read_file(argv[2]);
  saidx_t *suffixes = malloc(text.length * sizeof *suffixes);
  double started = now();
  require(divsufsort(text.bytes, suffixes, text.length) == 0, "divsufsort");

  if (strcmp(argv[1], "sort") == 0) {
    printf("{\"seconds\": %f}\n", now() - started);
    if (argc > 3) write_file(argv[3], suffixes, text.length);
    return 0;
  }
  if (argc < 4) return 2;
  Contents patterns = read_file(argv[3]);
  long long occurrences = count_all(text, suffixes, patterns);
  started = now(); /* The second pass is timed, as ours is. */
  require(count_all(text, suffixes, patterns) == occurrences, "sa_search");
  printf("{\"seconds\": %f, \"occurrences\": %lld}\n", now() - started, occurrences);
  return 0;
}
