// The twin of shapes.be.
#include <algorithm>
#include <cstdio>
#include <functional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

template <int n> struct Record {
    int key;
    long weight;
    std::string name;
};

auto transform(const auto &items, auto f) {
    std::vector<decltype(f(items[0]))> result;
    for (const auto &item : items)
        result.push_back(f(item));
    return result;
}

template <class Items> Items keep(const Items &items, auto test) {
    Items result;
    for (const auto &item : items)
        if (test(item))
            result.push_back(item);
    return result;
}

long total(const auto &items, auto f) {
    long sum = 0;
    for (const auto &item : items)
        sum += f(item);
    return sum;
}

template <int n> long exercise() {
    std::vector<Record<n>> records;
    for (int i = 0; i < 20; i++)
        records.push_back({(i * 7 + n) % 20, i, "record"});
    std::stable_sort(records.begin(), records.end(), [](const auto &a, const auto &b) { return a.key < b.key; });
    std::unordered_map<int, Record<n>> byKey;
    for (const auto &record : keep(records, [](const auto &r) { return r.key % 2 == 0; }))
        byKey[record.key] = record;
    std::function<long(const Record<n> &)> score = [](const auto &r) { return r.weight * n; };
    return total(transform(records, [](const auto &r) { return r.weight + r.key; }), [](auto x) { return x; }) + score(byKey[4]);
}

int main() {
    long sum = []<int... n>(std::integer_sequence<int, n...>) { return (exercise<n>() + ...); }(std::make_integer_sequence<int, 40>());
    std::printf("%ld\n", sum);
}
