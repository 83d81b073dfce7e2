package dev.linelore.azure.internal;

import com.google.auto.service.AutoService;
import dev.linelore.spi.Forge;
import dev.linelore.spi.ForgeClient;
import dev.linelore.spi.ForgeContext;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Settings;

/** The adapter for Azure DevOps Services, and for a Server on a host that the user names. */
@AutoService(PlatformAdapter.class)
public final class AzureAdapter implements PlatformAdapter {
  private static final String PERSONAL_TOKEN = "AZURE_DEVOPS_EXT_PAT";

  @Override
  public String id() {
    return "azure";
  }

  @Override
  public boolean recognises(ForgeContext context) {
    return AzureAddress.isHosted(context.remote().host());
  }

  /** A pipeline's token goes only to the organisation that runs the pipeline. */
  @Override
  public Forge open(ForgeContext context) {
    AzureAddress address = AzureAddress.of(context);
    Settings settings = context.settings();
    ForgeClient.Builder client =
        context
            .client(address.apiRoot())
            .header("X-TFS-FedAuthRedirect", "Suppress")
            .basicLogin(
                PERSONAL_TOKEN,
                () -> settings.variable(PERSONAL_TOKEN).map(token -> ":" + token.strip()))
            .tokenAdvice(
                "set " + PERSONAL_TOKEN + " to a personal access token that may read code");
    if (settings.variable("SYSTEM_COLLECTIONURI").filter(address::isInCollection).isPresent()) {
      client.tokenVariables("SYSTEM_ACCESSTOKEN");
    }
    return new AzureForge(address, client.build());
  }
}
