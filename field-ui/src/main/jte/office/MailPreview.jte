@param org.towerlog.ui.office.MailPreview view
<div class="heading">
  <h1>Today's mail</h1><a class="button" href="/office/admin#mail">Back to Admin</a>
</div>
<p>The update and the alerts as they would be written now. Looking at them sends nothing.</p>
@for(var mail : view.mails())
  <section class="card"><h2>${mail.subject()}</h2><pre>${mail.text()}</pre></section>
@else
  <p class="notice plain">
    There are none: no river is being counted, and no camp is silent or has a conflict.
  </p>
@endfor
