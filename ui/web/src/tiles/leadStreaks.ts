import type { Frame, Member, Series } from './frame'
import { hasNumber, leader } from './ranking'

/** A run of categories with one leader, or with none where the first place is tied. */
export interface LeadStreak {
  leader: Series | undefined
  from: Member
  /** The first category of the next streak. */
  until?: Member
  length: number
}

export function leadStreaks({ categories, series }: Frame): LeadStreak[] {
  const streaks: LeadStreak[] = []
  categories.forEach((category, index) => {
    if (!hasNumber(series, index)) return
    const ahead = leader(series, index)
    const last = streaks.at(-1)
    if (last && last.leader === ahead) {
      last.length++
    } else {
      if (last) last.until = category
      streaks.push({ leader: ahead, from: category, length: 1 })
    }
  })
  return streaks
}
