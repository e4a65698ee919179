import Link from "next/link";

export function Cards({ count }) {
  return (
    <ul className="grid grid-cols-2 gap-4">
      {Array.from({ length: count }, (_, index) => (
        <li key={index} className="overflow-hidden rounded-xl bg-white shadow-md">
          <Link id={`card-${index}`} href="/item/1" className="block">
            <div
              className="aspect-video bg-linear-to-br from-white/60"
              style={{ backgroundColor: `hsl(${index * 47} 65% 55%)` }}
            />
            <p className="p-3 text-sm">Lamp number {index}</p>
          </Link>
        </li>
      ))}
    </ul>
  );
}
