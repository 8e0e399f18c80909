import { fromDayNumber, NOTE_LIMITS } from '@tidemark/dto';
import { Arg, Ctx, Field, ID, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { addNote, deleteNote, editNote, listNotes, type NoteDetails } from '@tidemark/saved';
import { HiddenFromShareLinks, OpenTo } from '../access';
import { numberOf, OfSite } from '../accounts/arguments';
import type { Context } from '../context';
import { DateScalar } from '../scalars';

@ObjectType('Note', { description: 'A remark on a day, such as a launch, that the time charts show.' })
class NoteType implements NoteDetails {
  @Field(() => ID, { description: 'Never changes.' })
  id!: number;

  @Field(() => DateScalar, { description: 'The day that it is about.' })
  day!: number;

  @Field(() => String, { description: 'One line of plain text.' })
  text!: string;
}

type Decorator = ReturnType<typeof Arg>;

const OfNote = (): Decorator => Arg('id', () => ID, { description: 'Note.id' });
const Day = (): Decorator => Arg('day', () => DateScalar, { description: 'The day that the note is about.' });
const Text = (): Decorator => Arg('text', () => String, { description: `Up to ${NOTE_LIMITS.characters} characters.` });

@Resolver()
export class NoteResolver {
  @OpenTo('readers')
  @HiddenFromShareLinks()
  @Query(() => [NoteType], { description: "A site's notes, earliest first. Empty for a share link." })
  async notes(
    @OfSite() site: string,
    @Arg('start', () => DateScalar, { nullable: true, description: 'Leaves out earlier days.' }) start: number | null,
    @Arg('end', () => DateScalar, { nullable: true, description: 'Leaves out later days.' }) end: number | null,
    @Ctx() context: Context,
  ): Promise<NoteType[]> {
    const { id } = await context.site(site);
    return listNotes(context.services.database, id, start, end);
  }

  @OpenTo('analysts')
  @Mutation(() => NoteType, { description: 'Adds a note to a day.' })
  async addNote(
    @OfSite() site: string,
    @Day() day: number,
    @Text() text: string,
    @Ctx() context: Context,
  ): Promise<NoteType> {
    context.auditNote = { site, day: fromDayNumber(day), text };
    return addNote(context.services.database, (await context.site(site)).id, { day, text });
  }

  @OpenTo('analysts')
  @Mutation(() => NoteType, { description: "Replaces a note's day and text." })
  async editNote(
    @OfSite() site: string,
    @OfNote() id: string,
    @Day() day: number,
    @Text() text: string,
    @Ctx() context: Context,
  ): Promise<NoteType> {
    context.auditNote = { site, id, day: fromDayNumber(day), text };
    return editNote(context.services.database, (await context.site(site)).id, numberOf(id), { day, text });
  }

  @OpenTo('analysts')
  @Mutation(() => Boolean, { description: 'Deletes a note. Always true.' })
  async deleteNote(@OfSite() site: string, @OfNote() id: string, @Ctx() context: Context): Promise<boolean> {
    const { day, text } = await deleteNote(context.services.database, (await context.site(site)).id, numberOf(id));
    context.auditNote = { site, id, day: fromDayNumber(day), text };
    return true;
  }
}
